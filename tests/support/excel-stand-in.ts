/** Runs in the page, after `installExcelObjects` and before office.js: desktop Excel's side of the conversation. */
export function installExcelStandIn() {
  const safeArray = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(safeArray), dimensions: () => 1 } : value;
  const [EXECUTE_BATCH, MESSAGE_EVENT, CUSTOM_FUNCTIONS, INVOKE, CANCEL] = [93, 33, 1, 1000, 1001];
  const [EVENTS, SHEET_CHANGED] = [65536, 10];
  const CANCELABLE_AND_TAKES_ERRORS = 1 | 4;
  const { book } = window;
  const waiting = new Map();
  let deliver;
  const send = (category, type, target, messages) =>
    deliver(
      MESSAGE_EVENT,
      safeArray(messages.map((message) => [category, type, target, JSON.stringify(message), '', false])),
    );

  const excel = {
    /** Every call that the stand-in does not know, or that Excel would refuse. */
    rejected: [],
    get isReady() {
      return deliver !== undefined;
    },
    nextId: 1,
    /** Each call is [name, ...arguments]. Gives their ids and a promise of their results. */
    start(calls, address) {
      const ids = calls.map(() => excel.nextId++);
      const results = Promise.all(ids.map((id) => new Promise((resolve) => waiting.set(id, resolve))));
      const messages = calls.map(([name, ...values], k) => [
        ids[k],
        name,
        values,
        'Results!A1',
        CANCELABLE_AND_TAKES_ERRORS,
        [address],
      ]);
      send(CUSTOM_FUNCTIONS, INVOKE, '', messages);
      return { ids, results };
    },
    cancel: (ids) =>
      send(
        CUSTOM_FUNCTIONS,
        CANCEL,
        '',
        ids.map((invocationId) => ({ invocationId })),
      ),
  };

  /** It knows only formulas such as SLAB.RESULTS(Floor,"Soil"), and keeps what each spills in its own cell. */
  function recalculate() {
    if (book.isWatched) send(EVENTS, SHEET_CHANGED, 'Workbook', [{ address: 'A1', worksheetId: book.active.Id }]);
    if (!book.names.has('Floor')) return;
    const floor = book.rangeAt(book.names.get('Floor'));
    for (const cell of book.sheets.flatMap(({ cells }) => cells.flat())) {
      const [, name, table] = /^=SLAB\.(\w+)\(Floor(?:,"(.*)")?\)$/.exec(cell?.formula ?? '') ?? [];
      if (!name) continue;
      const { ids, results } = excel.start(
        [[name, floor.Values, ...(table ? [table] : []), null, null]],
        floor.Address,
      );
      cell.call = ids[0];
      results.then(
        ([{ failed, value }]) => cell.call === ids[0] && (cell.spill = failed ? [[`#ERROR ${value}`]] : value),
      );
    }
  }
  let timer;
  book.changed = () => {
    clearTimeout(timer);
    timer = setTimeout(recalculate, 30);
  };

  const capital = (name) => name[0].toUpperCase() + name.slice(1);
  const member = (object, name) => (name in object ? object[name] : reject(name));
  function reject(name) {
    throw new Error(`Unknown member ${name}`);
  }
  const services = {
    CustomFunctions: {
      _GetEnabledFeatures: () => ({ result: {} }),
      _SetOsfControlContainerReadyForCustomFunctions() {},
      SetInvocationArrayResults: (all) =>
        all.forEach(([id, succeeded, value]) => waiting.get(id)({ failed: !succeeded, value })),
    },
    AddinInternalService: { NotifyActionHandlerReady() {} },
  };

  /** Ranges that outlive a request. */
  const kept = [];
  book.root._RemoveReference = (id) => void (kept[id] = undefined);

  function runBatch({ Actions, ObjectPaths }) {
    const made = new Map();
    function objectAt(id) {
      const { ObjectPathType: type, ParentObjectPathId: parent, Name: name, ArgumentInfo: given } = ObjectPaths[id];
      const makers = {
        1: () => book.root,
        2: () => member(services, name.split('.').at(-1)),
        3: () => member(objectAt(parent), name)(...given.Arguments),
        4: () => member(objectAt(parent), name),
        5: () => member(objectAt(parent), 'GetItem')(...given.Arguments),
        6: () => kept[name],
      };
      if (!made.has(id)) made.set(id, member(makers, type)());
      return made.get(id);
    }
    function loaded(object, names) {
      if (object?.items)
        return {
          _Items: object.items.map((item) => loaded(item, ['id', ...names.map((name) => name.replace('items/', ''))])),
        };
      return object && Object.fromEntries(names.map(capital).map((name) => [name, member(object, name)]));
    }
    return Actions.flatMap(
      ({ Id, ActionType: type, Name: name, ArgumentInfo: given, QueryInfo: query, ObjectPathId }) => {
        const object = ObjectPathId ? objectAt(ObjectPathId) : undefined;
        const actions = {
          1: () => object && { Id: object.Id, _ReferenceId: object.place && String(kept.push(object) - 1) },
          2: () => loaded(object, query.Select),
          3: () =>
            object === null && name === '_KeepReference' ? undefined : member(object, name)(...given.Arguments)?.result,
          4: () => void (name in object ? (object[name] = given.Arguments[0]) : reject(name)),
          5: () => null,
        };
        const Value = member(actions, type)();
        return Value === undefined ? [] : [{ ActionId: Id, Value }];
      },
    );
  }

  function replyTo(request) {
    try {
      return { Results: runBatch(request) };
    } catch ({ message }) {
      excel.rejected.push(message);
      return { Error: { Code: 'InvalidArgument', Message: message } };
    }
  }

  const facts = {
    AppType: 1,
    SolutionRef: 'slabsheet',
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: 'en-US',
    AppDataLocale: 'en-US',
    DocUrl: '',
    AppCapabilities: 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 0,
    SolutionToken: '',
    HostFullVersion: '16.0.18000.20000',
    // The oldest that has a shared runtime, so that office.js refuses any newer call.
    SupportedMatrix: JSON.stringify({
      excelapi: window.excelApi ?? '1.11',
      customfunctions: 1.9,
      customfunctionsruntime: 1.4,
      sharedruntime: 1.1,
    }),
    Settings: { Read: () => undefined },
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]));
  window.excel = excel;
  window.external = {
    GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$disableLogging$3',
    GetContext: () => context,
    RegisterEvent(id, _target, handler, done) {
      if (id === MESSAGE_EVENT) deliver = handler;
      setTimeout(() => done(safeArray([0])));
    },
    Execute(id, parameters, done) {
      if (id !== EXECUTE_BATCH) return void excel.rejected.push(`Unknown call ${id}`);
      const body = parameters.flat(3).find((part) => typeof part === 'string' && part.includes('"Actions"'));
      const reply = JSON.stringify(replyTo(JSON.parse(body)));
      setTimeout(() => done(safeArray([0, [200, [], reply]])));
    },
  };
}
