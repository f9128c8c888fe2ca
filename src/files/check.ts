import { type DroppedFile, fingerprint } from './dropped-file.js';
import type { Limits } from './limits.js';
import type { FileDropMessages } from './messages.js';
import { folderFileLimit, type ReadFailure, type ReadResult } from './read-files.js';
import { giveTurn } from './turns.js';

export type FileErrorCode =
  | 'file-invalid-type'
  | 'file-too-large'
  | 'file-too-small'
  | 'too-many-files'
  | 'file-invalid'
  | ReadFailure['code'];

export interface FileDropError {
  /** One of the kit's codes, or one from the app's `validator`. */
  code: FileErrorCode | (string & {});
  message: string;
}

export interface FileRejection {
  file: DroppedFile;
  errors: FileDropError[];
}

export interface FilesDroppedDetail {
  accepted: DroppedFile[];
  rejected: FileRejection[];
}

type Objection = FileDropError | string | boolean | null | undefined | void;

/** Refuses a file by returning a message, an error, a list of them or `false`. */
export type FileValidator = (file: DroppedFile) => Objection | Objection[] | Promise<Objection | Objection[]>;

export interface Checks extends Limits {
  validator?: FileValidator | null;
  messages: FileDropMessages;
}

/** Milliseconds of checking after which the page gets a turn. */
const timeSlice = 25;

/** Judges each file on its own. How many fit is for `admit` to say. */
export async function checkFiles(
  { files, failures }: ReadResult,
  checks: Checks,
  signal: AbortSignal,
): Promise<FilesDroppedDetail> {
  const accepted: DroppedFile[] = [];
  const rejected = failures.map((failure) => explain(failure, checks.messages));
  let sliceStart = performance.now();
  for (const file of files) {
    const broken = brokenLimits(file, checks);
    const errors = broken.length ? broken : await objections(file, checks);
    if (errors.length) rejected.push({ file, errors });
    else accepted.push(file);
    if (performance.now() - sliceStart > timeSlice) {
      await giveTurn();
      sliceStart = performance.now();
    }
    signal.throwIfAborted();
  }
  return { accepted, rejected };
}

/** Refuses the files for which there is no room beside the `held` ones. A file that comes again needs none. */
export function admit(
  checked: FilesDroppedDetail,
  held: readonly DroppedFile[],
  maxFiles: number,
  messages: FileDropMessages,
) {
  const known = new Set(held.map(fingerprint));
  const detail: FilesDroppedDetail = { accepted: [], rejected: [...checked.rejected] };
  let room = maxFiles - held.length;
  for (const file of checked.accepted) {
    if (known.has(fingerprint(file)) || room-- > 0) detail.accepted.push(file);
    else detail.rejected.push(tooMany(file, maxFiles, messages));
  }
  return detail;
}

export function tooMany(file: DroppedFile, maxFiles: number, messages: FileDropMessages): FileRejection {
  return { file, errors: [{ code: 'too-many-files', message: messages.tooMany(file.path, maxFiles) }] };
}

/** Whether every hovering file will be taken, as far as types and number tell; `undefined` where they do not. */
export function foresee(transfer: DataTransfer, { accept, maxFiles }: Limits, heldCount: number) {
  const items = [...transfer.items].filter((item) => item.kind === 'file');
  const verdicts = items.map((item) => accept.foresee(item.type));
  if (verdicts.includes(false) || heldCount + items.length > maxFiles) return false;
  // Safari lists no items until the drop.
  if (!items.length) return accept.foresee('');
  return verdicts.includes(undefined) ? undefined : true;
}

export function explain({ file, code }: ReadFailure, messages: FileDropMessages): FileRejection {
  const message =
    code === 'folder-too-large'
      ? messages.folderTooLarge(file.path, folderFileLimit)
      : messages.unreadable(file.path);
  return { file, errors: [{ code, message }] };
}

function brokenLimits(file: DroppedFile, { accept, maxSize, minSize, messages }: Checks) {
  const errors: FileDropError[] = [];
  if (!accept.allows(file)) {
    errors.push({ code: 'file-invalid-type', message: messages.invalidType(file.path, accept.names) });
  }
  if (file.size > maxSize) {
    errors.push({ code: 'file-too-large', message: messages.tooLarge(file.path, messages.size(maxSize)) });
  }
  if (file.size < minSize) {
    errors.push({ code: 'file-too-small', message: messages.tooSmall(file.path, messages.size(minSize)) });
  }
  return errors;
}

async function objections(file: DroppedFile, { validator, messages }: Checks): Promise<FileDropError[]> {
  let answer: Objection | Objection[];
  try {
    answer = await validator?.(file);
  } catch (error) {
    reportError(error);
    answer = false;
  }
  return [answer].flat().flatMap((objection) => {
    if (objection === false) return { code: 'file-invalid', message: messages.invalid(file.path) };
    if (!objection || objection === true) return [];
    if (typeof objection === 'string') return { code: 'file-invalid', message: objection };
    return objection.code == null ? { code: 'file-invalid', message: objection.message } : objection;
  });
}
