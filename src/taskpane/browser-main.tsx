import { languageOf } from "../text/language.ts";
import { browserSolver } from "../worker/browser-solver.ts";
import { mount } from "./mount.tsx";
import { Page } from "./page/page.tsx";

const example = new URLSearchParams(location.search).has("example");

mount({ language: languageOf(navigator.language) }, <Page solver={browserSolver} example={example} />);
