import { InputError } from '../../src-core/errors.ts';

const EXPLANATIONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the name.',
  ENOTDIR: 'part of that path is a file, not a folder. Check the name.',
  EEXIST: 'part of that path is a file, not a folder. Check the name.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Change the permissions, or use another place.',
  EPERM: 'permission is denied. Close any program that has it open, or use another place.',
  EBUSY: 'another program has it open. Close it there first.',
  EROFS: 'the disk is read-only. Use another place.',
  ENOSPC: 'the disk is full. Free some space, or use another disk.',
  EDQUOT: 'your disk quota is used up. Free some space, or use another disk.',
  EFBIG: 'it is larger than that disk allows. Use another disk.',
  ENAMETOOLONG: 'the name is too long. Use a shorter one.',
  ELOOP: 'its symbolic links form a loop. Repair them.',
  EIO: 'the disk reported a fault. Check the disk or the network.',
};

/** Runs `work`, and explains a refusal by the system. `action` is "read" or "write". */
export function explainingRefusal<T>(action: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const explanation = EXPLANATIONS[code] ?? `the system says ${code}. Try another place.`;
    throw new InputError(`Cannot ${action} ${path}: ${explanation}`, { cause: error });
  }
}
