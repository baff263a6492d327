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
  'list.shortened': {
    en: '{found} is a long number that a spreadsheet such as Excel has shortened, and its last digits are lost. Format the column as text, and export it again from where it came',
    de: '{found} ist eine lange Zahl, die eine Tabellenkalkulation wie Excel gekürzt hat; die letzten Ziffern sind verloren. Bitte die Spalte als Text formatieren und erneut aus der Quelle exportieren',
  },
  'list.similar-station': { en: '{cause}. The site has "{id}"', de: '{cause}. Der Standort hat „{id}“' },
  'list.no-day': {
    en: '{found} is a time of day, and the row has no date for it. Add a column with the date',
    de: '{found} ist eine Uhrzeit, zu der die Zeile kein Datum hat. Bitte eine Spalte mit dem Datum ergänzen',
  },
  'list.not-a-clock': {
    en: '{found} is not a time of day such as 11:05',
    de: '{found} ist keine Uhrzeit wie 11:05',
  },
  'list.two-times': {
    en: '{date} has a time of its own, and another column says {clock}. Choose which column is read',
    de: '{date} hat eine eigene Uhrzeit, und eine andere Spalte nennt {clock}. Bitte wählen, welche Spalte gelesen wird',
  },
  'list.unclear-zone': {
    en: 'it is not clear which time zone {found} is. Choose the time zone',
    de: 'es ist unklar, welche Zeitzone {found} ist. Bitte die Zeitzone wählen',
  },
  'list.not-a-priority': {
    en: '{found} is neither a number nor one of urgent, high, normal and low',
    de: '{found} ist weder eine Zahl noch eines von dringend, hoch, normal und niedrig',
  },
  'list.larger-first': {
    en: 'A larger priority goes first. If 1 is the most urgent in this list, choose the other order',
    de: 'Eine größere Priorität kommt zuerst. Falls in dieser Liste 1 am dringendsten ist, bitte die andere Reihenfolge wählen',
  },
  'list.smaller-first': {
    en: 'By its heading, the smallest priority of this list goes first. In Yardmaster a larger one does, so 1 becomes 2, 3 becomes 0 and 5 becomes -2',
    de: 'Laut Überschrift kommt in dieser Liste die kleinste Priorität zuerst. In Yardmaster ist es die größte, daher wird 1 zu 2, 3 zu 0 und 5 zu -2',
  },
  'list.which-unit': {
    en: 'in metres, the coordinates lie up to {kilometres} km from a site that is {size} m across. They may be millimetres or centimetres. Choose the unit',
    de: 'in Metern liegen die Koordinaten bis zu {kilometres} km von einem Standort entfernt, der {size} m misst. Vielleicht sind es Millimeter oder Zentimeter. Bitte die Einheit wählen',
  },
  'list.far-from-site': {
    en: 'In metres, the coordinates lie up to {kilometres} km from a site that is {size} m across. Check their unit',
    de: 'In Metern liegen die Koordinaten bis zu {kilometres} km von einem Standort entfernt, der {size} m misst. Bitte die Einheit prüfen',
  },
  'list.wide-spread': {
    en: 'In metres, the coordinates are spread over {kilometres} km. If they are millimetres, choose that unit',
    de: 'In Metern verteilen sich die Koordinaten über {kilometres} km. Falls es Millimeter sind, bitte diese Einheit wählen',
  },
  'list.ask-robots': {
    en: 'it is not known whether a robot with the status {names} can be given work. Say whether it is in or out',
    de: 'es ist unbekannt, ob ein Roboter mit dem Status {names} Arbeit bekommen darf. Bitte angeben',
  },
  'list.ask-tasks': {
    en: 'it is not known whether a task with the status {names} is still to be done. Say whether it is in or out',
    de: 'es ist unbekannt, ob ein Auftrag mit dem Status {names} noch zu erledigen ist. Bitte angeben',
  },
  'list.ask-stations': {
    en: 'it is not known whether a station with the status {names} is open. Say whether it is in or out',
    de: 'es ist unbekannt, ob eine Station mit dem Status {names} offen ist. Bitte angeben',
  },
  'list.unknown-statuses': {
    en: 'Every row has the same status, whose meaning is not known. All rows count: {names}',
    de: 'Alle Zeilen haben denselben Status, dessen Bedeutung unbekannt ist. Alle Zeilen zählen: {names}',
  },
  'list.robots-out': {
    en: 'By their status, these robots get no work: {names}',
    de: 'Wegen ihres Status bekommen diese Roboter keine Arbeit: {names}',
  },
  'list.tasks-out': {
    en: 'By their status, these tasks are left out: {names}',
    de: 'Wegen ihres Status werden diese Aufträge ausgelassen: {names}',
  },
  'list.stations-out': {
    en: 'By their status, these stations are closed: {names}',
    de: 'Wegen ihres Status sind diese Stationen gesperrt: {names}',
  },
  'list.guessed-columns': {
    en: 'These columns were recognised by part of their heading and by their cells: {names}',
    de: 'Diese Spalten wurden an einem Teil ihrer Überschrift und an ihren Zellen erkannt: {names}',
  },
} as const
