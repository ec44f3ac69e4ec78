import Papa from 'papaparse';

/** The cells of a file made by `toCsv`, from its bytes. */
export const csvRows = (bytes) =>
  Papa.parse(new TextDecoder('utf-16le').decode(bytes), { delimiter: '\t', skipEmptyLines: true })
    .data;
