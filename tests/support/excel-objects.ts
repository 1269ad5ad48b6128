/**
 * Runs in the page: the part of Excel's object model that the add-in uses, with Excel's habits of reading typed text.
 * A member that is not written here does not exist, so the stand-in rejects it.
 */
export function installExcelObjects() {
  const fail = (message) => {
    throw new Error(message);
  };
  const letters = (column) =>
    (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
  const columnOf = (text) => [...text].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0) - 1;
  const [ALL_ROWS, ALL_COLUMNS] = [1048576, 16384];
  const book = { sheets: [], names: new Map(), selected: undefined, changed: () => {} };
  const settable = (...names) => Object.fromEntries(names.map((name) => [name, null]));

  /** What Excel makes of a value that is put in a cell. */
  function entered(typed, format) {
    if (typeof typed !== 'string' || typed === '') return { value: typed };
    if (typed.startsWith("'")) return { value: typed.slice(1) };
    if (format === '@') return { value: typed };
    if (!Number.isNaN(Number(typed))) return { value: Number(typed) };
    if (/^[=+-]/.test(typed)) return { formula: typed, value: '#BUSY!' };
    return { value: /^\d+-\d+$/.test(typed) ? 46024 : typed };
  }

  function range(sheet, top, left, rows, columns) {
    const cell = (i, j) => ((sheet.cells[top + i] ??= [])[left + j] ??= { value: '' });
    const grid = (valueOf) =>
      Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => valueOf(cell(i, j))));
    function fill(values, put) {
      if (values.length !== rows || values.some(({ length }) => length !== columns))
        fail('The array does not match the range');
      values.forEach((row, i) => row.forEach((value, j) => value !== null && put(cell(i, j), value)));
    }
    const corner = (i, j) => `${letters(left + j)}${top + i + 1}`;
    const own = {
      place: { sheet, top, left, rows, columns },
      Address: `${/^\w+$/.test(sheet.Name) ? sheet.Name : `'${sheet.Name}'`}!${corner(0, 0)}${rows * columns > 1 ? `:${corner(rows - 1, columns - 1)}` : ''}`,
      RowCount: rows,
      ColumnCount: columns,
      Worksheet: sheet,
      Format: {
        ...settable('ColumnWidth', 'HorizontalAlignment'),
        Font: settable('Bold', 'Italic', 'Size', 'Color'),
        Fill: settable('Color'),
      },
      DataValidation: {
        ErrorAlert: null,
        set Rule({ list }) {
          cell(0, 0).list = list.source.length <= 255 ? list.source : fail('The list is too long');
        },
      },
      get Values() {
        return grid(({ value }) => value);
      },
      get ValueTypes() {
        return grid(({ value }) => (value === '' ? 'Empty' : typeof value === 'number' ? 'Double' : 'String'));
      },
      get Formulas() {
        return grid(({ value, formula }) => formula ?? value);
      },
      set Formulas(values) {
        fill(values, (target, typed) =>
          Object.assign(target, { formula: undefined, spill: undefined }, entered(typed, target.format)),
        );
        book.changed();
      },
      set NumberFormat(formats) {
        if (Array.isArray(formats)) fill(formats, (target, format) => (target.format = format));
      },
      Select: () => void (book.selected = book.active === sheet ? own : fail('The sheet is not active')),
      Insert(shift) {
        if ((shift === 'Down' ? columns : rows) !== (shift === 'Down' ? ALL_COLUMNS : ALL_ROWS))
          fail('Only whole rows and columns');
        if (shift === 'Down') sheet.cells.splice(top, 0, ...Array(rows));
        else sheet.cells.forEach((row) => row?.splice(left, 0, ...Array(columns)));
        return own;
      },
      GetMergedAreasOrNullObject: () =>
        sheet.merges ? { Address: sheet.merges.join(), place: {}, _KeepReference() {} } : null,
      _KeepReference() {},
    };
    return own;
  }

  function addSheet(name) {
    if (name.length > 31 || /[\\/?*[\]:]/.test(name) || book.sheets.some(({ Name }) => Name === name))
      fail(`Bad sheet name ${name}`);
    const sheet = {
      Id: name,
      Name: name,
      cells: [],
      images: [],
      Activate: () => void (book.active = sheet),
      GetRangeByIndexes: (...place) => range(sheet, ...place),
      GetCell: (row, column) => range(sheet, row, column, 1, 1),
      GetRange(address) {
        const [first, last = first] = address
          .split(':')
          .map((end) => /^\$?([A-Z]*)\$?(\d*)$/.exec(end) ?? fail(`Bad address ${address}`));
        const [top, left] = [first[2] ? first[2] - 1 : 0, first[1] ? columnOf(first[1]) : 0];
        return range(
          sheet,
          top,
          left,
          first[2] ? last[2] - top : ALL_ROWS,
          first[1] ? columnOf(last[1]) - left + 1 : ALL_COLUMNS,
        );
      },
      FreezePanes: { FreezeRows() {} },
      Shapes: {
        AddImage: (png) => (sheet.images[sheet.images.length] = { png, ...settable('Top', 'Left', 'Width', 'Height') }),
      },
    };
    book.sheets.push(sheet);
    return sheet;
  }

  const sheetNamed = (name) => book.sheets.find(({ Name }) => Name === name) ?? fail(`No sheet ${name}`);
  book.rangeAt = (address) => {
    const split = address.lastIndexOf('!');
    return sheetNamed(address.slice(0, split).replace(/^=?'?|'$/g, '')).GetRange(address.slice(split + 1));
  };
  function define(name, formula) {
    book.names.set(name, /\$[A-Z]+\$\d+:\$[A-Z]+\$\d+$/.test(formula) ? formula : fail('A relative name would move'));
    book.changed();
    return namedItem(name);
  }
  const namedItem = (name) => ({
    Type: 'Range',
    GetRange: () => book.rangeAt(book.names.get(name)),
    set Formula(formula) {
      define(name, formula);
    },
  });

  book.addSheet = addSheet;
  book.active = addSheet('Sheet1');
  book.root = {
    Application: { Calculate: () => book.changed() },
    GetSelectedRange: () => book.selected ?? book.active.GetCell(0, 0),
    Names: {
      GetItemOrNullObject: (name) => (book.names.has(name) ? namedItem(name) : null),
      Add: (name, formula) => (book.names.has(name) ? fail('The name exists') : define(name, formula)),
    },
    Worksheets: {
      items: book.sheets,
      Add: addSheet,
      GetItem: sheetNamed,
      _RegisterDataChangedEvent: () => void (book.isWatched = true),
      _RegisterCalculatedEvent() {},
    },
  };
  window.book = book;
}
