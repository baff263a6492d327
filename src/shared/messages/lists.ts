export const listMessages = {
  'csv.open-quote': {
    en: 'a quotation mark is opened and never closed',
    de: 'ein Anführungszeichen wird geöffnet und nie geschlossen',
  },
  'csv.long-row': {
    en: 'the row is too long for a list; a closing quotation mark may be missing',
    de: 'die Zeile ist zu lang für eine Liste; vielleicht fehlt ein schließendes Anführungszeichen',
  },
  'csv.extra-cells': {
    en: 'has {count} cells, but the header has {expected}. Put quotes round a value that contains the delimiter',
    de: 'hat {count} Zellen, die Kopfzeile aber {expected}. Ein Wert, der das Trennzeichen enthält, gehört in Anführungszeichen',
  },
  'xlsx.too-large': {
    en: 'the workbook unpacks to more than the limit of {limit} MB',
    de: 'die Arbeitsmappe ist entpackt größer als die Grenze von {limit} MB',
  },
  'xlsx.damaged': {
    en: 'the workbook is damaged or cut off',
    de: 'die Arbeitsmappe ist beschädigt oder abgeschnitten',
  },
  'xlsx.other-archive': {
    en: 'is an archive or a document, but no XLSX workbook. Save the list as XLSX or CSV',
    de: 'ist ein Archiv oder Dokument, aber keine XLSX-Arbeitsmappe. Bitte die Liste als XLSX oder CSV speichern',
  },
  'xlsx.old-format': {
    en: 'is an old Excel file (.xls) or has a password. Save it as XLSX without one',
    de: 'ist eine alte Excel-Datei (.xls) oder hat ein Kennwort. Bitte als XLSX ohne Kennwort speichern',
  },
  'xlsx.no-such-sheet': { en: 'has no sheet {sheet}, only {sheets}', de: 'hat kein Blatt {sheet}, nur {sheets}' },
  'xlsx.other-sheets': {
    en: 'One sheet is read at a time. Not read: {names}',
    de: 'Es wird jeweils ein Blatt gelesen. Nicht gelesen: {names}',
  },
  'list.unknown-kind': {
    en: 'the headings {found} do not tell whether this lists robots, tasks or stations. Say which',
    de: 'die Überschriften {found} verraten nicht, ob dies Roboter, Aufträge oder Stationen sind. Bitte angeben',
  },
  'list.missing-columns': {
    en: 'no column for {fields} among the headings {found}. Rename a heading, or choose the column',
    de: 'keine Spalte für {fields} unter den Überschriften {found}. Bitte eine Überschrift umbenennen oder die Spalte wählen',
  },
  'list.rival-columns': {
    en: 'columns {first} and {second} could both hold {field}. Choose the column',
    de: 'die Spalten {first} und {second} könnten beide {field} enthalten. Bitte die Spalte wählen',
  },
  'list.no-such-column': { en: 'there is no column {column}', de: 'es gibt keine Spalte {column}' },
  'list.no-such-line': {
    en: 'line {line} is empty, and cannot be the header',
    de: 'Zeile {line} ist leer und kann nicht die Kopfzeile sein',
  },
  'list.ambiguous-number': {
    en: '{found} is ambiguous: it may have decimals or thousands. Choose the decimal mark',
    de: '{found} ist mehrdeutig: Nachkommastellen oder Tausender? Bitte das Dezimalzeichen wählen',
  },
  'list.ambiguous-battery': {
    en: 'no battery is above 1, so it is ambiguous whether 0.8 is 80 % or 0.8 %. Choose the battery scale',
    de: 'keine Batterie liegt über 1, daher ist unklar, ob 0,8 für 80 % oder 0,8 % steht. Bitte die Batterieskala wählen',
  },
  'list.ambiguous-date': {
    en: 'the date {found} is ambiguous: it may be any of {days}. Choose the date order',
    de: 'das Datum {found} ist mehrdeutig: Möglich sind {days}. Bitte die Datumsreihenfolge wählen',
  },
  'list.mixed-date-orders': {
    en: 'some dates of this list begin with the day, others with the month. Write them alike, or choose the date order',
    de: 'manche Daten dieser Liste beginnen mit dem Tag, andere mit dem Monat. Bitte einheitlich schreiben oder die Datumsreihenfolge wählen',
  },
  'list.not-a-date': {
    en: '{found} is not a date and time such as 2026-03-02 11:05',
    de: '{found} ist kein Datum mit Uhrzeit wie 02.03.2026 11:05',
  },
  'list.skipped-time': {
    en: '{found} does not exist in {zone}, where the clocks go forward then. Correct it, or add an offset',
    de: '{found} gibt es in {zone} nicht, weil dann die Uhr vorgestellt wird. Bitte korrigieren oder einen UTC-Versatz anfügen',
  },
  'list.repeated-time': {
    en: '{found} is ambiguous: it comes twice in {zone}, where the clocks go back then. Add {first} or {second}',
    de: '{found} ist mehrdeutig, weil in {zone} dann die Uhr zurückgestellt wird. Bitte {first} oder {second} anfügen',
  },
  'list.became-date': {
    en: 'the spreadsheet has made the date {found} of this cell. Format it as text or as a number, and type it again',
    de: 'die Tabellenkalkulation hat aus dieser Zelle das Datum {found} gemacht. Bitte als Text oder Zahl formatieren und neu eingeben',
  },
  'list.formula': {
    en: '{found} is a formula without a result. Correct it, and save the file from a spreadsheet',
    de: '{found} ist eine Formel ohne Ergebnis. Bitte korrigieren und die Datei aus der Tabellenkalkulation speichern',
  },
  'list.unknown-unit': {
    en: 'the unit {unit} cannot be used here',
    de: 'die Einheit {unit} ist hier nicht verwendbar',
  },
  'list.no-rows': { en: 'The list has a header, but no rows', de: 'Die Liste hat eine Kopfzeile, aber keine Einträge' },
  'list.assumed-utc': {
    en: "Times without an offset were read as UTC. Name the site's time zone (--time-zone) if they are local",
    de: 'Zeiten ohne Versatz wurden als UTC gelesen. Für Ortszeiten bitte die Zeitzone angeben (--time-zone)',
  },
  'list.assumed-midnight': {
    en: 'Dates without a time were read as the start of that day',
    de: 'Daten ohne Uhrzeit wurden als Beginn des Tages gelesen',
  },
  'list.unread-columns': { en: 'Columns that are not read: {names}', de: 'Nicht gelesene Spalten: {names}' },
  'list.title-rows': {
    en: 'Lines above the header are not read: {names}',
    de: 'Zeilen über der Kopfzeile werden nicht gelesen: {names}',
  },
  'list.skipped-rows': {
    en: 'Lines that are comments, sums or the header again are not read: {names}',
    de: 'Kommentare, Summen und wiederholte Kopfzeilen werden nicht gelesen: {names}',
  },
  'list.hidden-rows': {
    en: 'Hidden rows are read too: {names}',
    de: 'Ausgeblendete Zeilen werden mitgelesen: {names}',
  },
  'list.half-vehicles': {
    en: 'Robots with only one of manufacturer and serial number are not tied to a vehicle: {names}',
    de: 'Roboter, bei denen Hersteller oder Seriennummer fehlt, werden keinem Fahrzeug zugeordnet: {names}',
  },
  'list.made-ids': {
    en: 'Tasks without an id get one from their content, so the same row is never added twice. Lines: {names}',
    de: 'Aufträge ohne Kennung erhalten eine aus ihrem Inhalt, sodass dieselbe Zeile nie doppelt angelegt wird. Zeilen: {names}',
  },
  'list.created-now': {
    en: 'Tasks without a creation time count as created now: {names}',
    de: 'Aufträge ohne Erstellzeit gelten als jetzt erstellt: {names}',
  },
  'list.no-kind': {
    en: 'Stations without a kind are taken for transfer stations: {names}',
    de: 'Stationen ohne Art gelten als Übergabestationen: {names}',
  },
} as const
