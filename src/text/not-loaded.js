/** Shown when a page's script never runs, and so in every language at once. Plain JavaScript, for the web build. */
export const NOT_LOADED = {
  en: "GroupCut has not loaded. Check the network connection. If that is in order, update Office or the browser.",
  sl: "GroupCut se ni naložil. Preverite omrežno povezavo. Če deluje, posodobite Office ali brskalnik.",
  de: "GroupCut wurde nicht geladen. Prüfen Sie die Netzwerkverbindung. Ist sie in Ordnung, aktualisieren Sie Office oder den Browser.",
};
