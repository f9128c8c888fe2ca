/**
 * Formats whose type depends on the system: Windows asks its registry, so the answer is whatever the installed
 * programs wrote there, or nothing. Each has its standard type first, then the others that it is reported as.
 */
export const typesByExtension = new Map(
  Object.entries({
    csv: ['text/csv', 'application/vnd.ms-excel', 'text/comma-separated-values', 'application/csv'],
    tsv: ['text/tab-separated-values'],
    md: ['text/markdown', 'text/x-markdown'],
    yml: ['application/yaml', 'application/x-yaml'],
    yaml: ['application/yaml', 'application/x-yaml'],
    xml: ['application/xml', 'text/xml'],
    js: ['text/javascript', 'application/javascript', 'application/x-javascript'],
    ics: ['text/calendar'],
    rtf: ['application/rtf', 'application/msword', 'text/rtf'],
    doc: ['application/msword'],
    xls: ['application/vnd.ms-excel'],
    docx: ['application/vnd.openxmlformats-officedocument.wordprocessingml.document'],
    xlsx: ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
    pptx: ['application/vnd.openxmlformats-officedocument.presentationml.presentation'],
    zip: ['application/zip', 'application/x-zip-compressed'],
    gz: ['application/gzip', 'application/x-gzip'],
    heic: ['image/heic', 'image/heif'],
    heif: ['image/heif'],
    wav: ['audio/wav', 'audio/x-wav', 'audio/vnd.wave'],
    m4a: ['audio/mp4', 'audio/x-m4a'],
    mkv: ['video/x-matroska', 'video/matroska'],
    ppt: ['application/vnd.ms-powerpoint'],
    odt: ['application/vnd.oasis.opendocument.text'],
    ods: ['application/vnd.oasis.opendocument.spreadsheet'],
    epub: ['application/epub+zip'],
    rar: ['application/vnd.rar', 'application/x-rar-compressed'],
    '7z': ['application/x-7z-compressed'],
    svg: ['image/svg+xml'],
    ico: ['image/vnd.microsoft.icon', 'image/x-icon'],
    psd: ['image/vnd.adobe.photoshop'],
    mp3: ['audio/mpeg'],
    mov: ['video/quicktime'],
    avi: ['video/x-msvideo', 'video/vnd.avi'],
    wmv: ['video/x-ms-wmv'],
  }),
);

/** Standard types, each with the subtypes that people and older programs write for it. */
const wrongSubtypes = {
  'image/jpeg': 'jpeg jpg jpe jfif pjpeg',
  'image/png': 'png',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/bmp': 'bmp ms-bmp',
  'image/tiff': 'tiff tif',
  'audio/mpeg': 'mpeg3 mpeg-3',
  'audio/wav': 'wave',
  'audio/flac': 'flac',
  'video/mpeg': 'mpg',
  'video/mp4': 'mpeg4',
  'video/3gpp': '3gp',
  'text/plain': 'txt text plain',
  'text/html': 'html htm',
  'application/json': 'json',
  'application/pdf': 'pdf acrobat',
  'application/msword': 'word ms-word vnd.ms-word',
  'application/vnd.ms-excel': 'excel msexcel ms-excel',
  'application/vnd.ms-powerpoint': 'powerpoint mspowerpoint',
};

export const subtypeOf = (type: string) => type.replace(/^.*\/(x-)?/, '');

const standardBySubtype = new Map([
  ...[...typesByExtension].map(([extension, [standard]]) => [extension, standard!] as const),
  ...Object.entries(wrongSubtypes).flatMap(([standard, subtypes]) =>
    subtypes.split(' ').map((subtype) => [subtype, standard] as const),
  ),
]);

/** The standard name of a type: `image/jpeg` for `image/jpg`. One that is not known stays as it is. */
export function standardFor(type: string): string {
  const formats = [...typesByExtension.values()];
  if (formats.some(([standard]) => standard === type)) return type;
  return formats.find((types) => types.includes(type))?.[0] ?? standardBySubtype.get(subtypeOf(type)) ?? type;
}
