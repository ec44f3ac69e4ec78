import Papa from 'papaparse';

/** The cells of an exported table, from its bytes. */
export const csvRows = (bytes, delimiter = ',', encoding = 'utf-8') =>
  Papa.parse(new TextDecoder(encoding).decode(bytes), { delimiter, skipEmptyLines: true }).data;

export const excelRows = (bytes) => csvRows(bytes, '\t', 'utf-16le');
