/* global hostConfig, hostExecute */

// Runs before office.js and stands in for `window.external`, through which Excel for Windows talks to it.
(() => {
  const METHOD = { batch: 93, commandCompleted: 94 };
  const COMMAND_EVENT = 39;
  const NOT_SUPPORTED = 5001;

  const { locale, sets, theme } = hostConfig;
  const handlers = new Map();
  const running = new Map();
  const safeArray = (...items) => ({ toArray: () => items });

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "groupcut",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.14326.20508",
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetOfficeThemeInfo: () => JSON.stringify(theme),
    // Document settings would leave a trace of the add-in in the file, so there is no way to write them.
    GetSettings: () => ({ Read() {} }),
  };

  window.external = {
    // The last field says that the runtime is shared.
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$1`,
    GetContext: () => context,
    RegisterEvent(event, _target, handler, done) {
      handlers.set(event, handler);
      done(safeArray(0));
    },
    UnregisterEvent(event, _target, done) {
      handlers.delete(event);
      done(safeArray(0));
    },
    async Execute(method, [argument, outcome], done) {
      if (method === METHOD.batch) {
        const { status, reply } = await hostExecute(argument[4]);
        return done(status === 0 ? safeArray(0, 200, [], reply) : safeArray(status));
      }
      if (method === METHOD.commandCompleted) running.get(argument)(outcome);
      done(safeArray(method === METHOD.commandCompleted ? 0 : NOT_SUPPORTED));
    },
  };

  window.ribbon = {
    isReady: () => handlers.has(COMMAND_EVENT),
    /** Resolves when the add-in calls `event.completed()`. */
    click: (functionName) =>
      new Promise((resolve, reject) => {
        const id = `command${running.size}`;
        running.set(id, (outcome) =>
          outcome === 0 ? resolve() : reject(new Error(`${functionName}: error ${outcome}`)),
        );
        const event = JSON.stringify({ source: { id: "Button" } });
        handlers.get(COMMAND_EVENT)(COMMAND_EVENT, safeArray(id, functionName, event));
      }),
  };
})();
