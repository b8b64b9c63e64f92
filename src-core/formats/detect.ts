import { InputError } from '../errors.ts';
import { latin1, type ByteSource } from './byte-source.ts';
import { isMiniseed } from './miniseed/reader.ts';
import { isNpy } from './npy/reader.ts';
import { isDt1, isHd } from './radar/dt1.ts';
import { isDzt } from './radar/dzt.ts';
import type { InputFormat, ReadOptions } from './read-options.ts';
import { isAlphanumericSac } from './sac/alphanumeric.ts';
import { isBinarySac } from './sac/binary.ts';
import { segySigns } from './segy/reader.ts';
import { isSu } from './segy/su-reader.ts';
import { textHead } from './text/decode.ts';

/** Signatures of files that people bring by mistake, with what to do instead. */
const FOREIGN_FORMATS: [signature: string, advice: string][] = [
  ['PK\x03\x04', 'a zip archive, a workbook or a NumPy .npz. Unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\x1f\x8b\x08', 'compressed with gzip. Unpack it first'],
  ['\x89HDF', 'HDF5. Save the traces as NumPy .npy or SEG-Y'],
  ['MATLAB 5.0 MAT', 'a MATLAB file. Save the traces as CSV with writematrix'],
  ['MATLAB 7.3 MAT', 'a MATLAB file. Save the traces as CSV with writematrix'],
  ['SQLite format 3', 'a database, perhaps a Spikelet project. Open a project with --project'],
  ['%PDF-', 'a PDF document. Give the data themselves'],
  ['\x89PNG', 'a picture. Give the data themselves'],
  ['\xff\xfe\x00\x00', 'UTF-32 text. Save it as UTF-8'],
  ['version https://git-lfs', 'a Git LFS pointer. Fetch the file itself with git lfs pull'],
];

/** LAS starts, after any comments, with a section title. */
const LAS_SECTION = /^[ \t]*~[VWC]/im;

/** The format of a file, by its content. Those with a signature are tried before those without. */
export function detectFormat(source: ByteSource, options: ReadOptions): InputFormat | 'las' {
  if (source.size === 0) throw new InputError('It is empty. Copy or export it again.');
  if (isNpy(source)) return 'npy';
  if (isMiniseed(source)) return 'miniseed';
  const start = latin1(source.read(0, 32));
  const foreign = FOREIGN_FORMATS.find(([signature]) => start.startsWith(signature));
  const signs = segySigns(source);
  if (foreign !== undefined && signs < 2) throw new InputError(`It is ${foreign[1]}.`);

  const head = textHead(source, options.encoding);
  if (head !== undefined) {
    if (LAS_SECTION.test(head)) return 'las';
    if (isHd(head)) throw new InputError('It is a pulseEKKO header. Give the .DT1 file beside it.');
    return isAlphanumericSac(head) ? 'sac' : 'table';
  }
  if (signs === 2) return 'segy';
  if (isBinarySac(source)) return 'sac';
  if (isDzt(source)) return 'dzt';
  if (isDt1(source)) return 'dt1';
  if (isSu(source, options)) return 'su';
  if (signs === 1) return 'segy';
  throw new InputError(
    'It is not SEG-Y, SU, SAC, miniSEED, NumPy, DT1, DZT or a text table, or it is cut off or ' +
      'damaged near its start. If you know its format, give --input-format.',
  );
}
