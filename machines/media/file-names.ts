// Paths here always use forward slashes; each file tree translates for its own system.

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The extension in lower case, without its dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.[^./]+$/, '');
}

export function isAbsolute(path: string): boolean {
  return /^(\/|[a-z]:)/i.test(path);
}

/** `//server/share` on Windows' network, or a device path such as `//./`; `/`; or `C:/`. */
const ROOT = /^(\/\/[.?]\/|\/\/(?=[^/])|\/|[a-z]:(\/|$))?/i;
/** The server and the share. */
const NETWORK_PARTS = 2;

/** Appends `path` to `folder`, resolving `.` and `..` where the names allow. */
export function joinPath(folder: string, path: string): string {
  const start = folder === '' || folder.endsWith('/') ? folder : `${folder}/`;
  const whole = isAbsolute(path) ? path : start + path;
  let root = ROOT.exec(whole)![0];
  const parts: string[] = [];
  for (const part of whole.slice(root.length).split('/')) {
    if (part === '..' && (root !== '' || (parts.length > 0 && parts.at(-1) !== '..'))) {
      parts.pop();
      // Climbing out of a share must not lead to another server.
      if (root === '//' && parts.length < NETWORK_PARTS) root = '/';
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return (root === '//' && parts.length < NETWORK_PARTS ? '/' : root) + parts.join('/');
}

export function folderOf(path: string): string {
  return joinPath(path, '..');
}

/** A user's name for something, made safe as a file name on every system. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]/gu, '_').slice(0, 100);
  const trimmed = plain.replace(/^[. ]+|[. ]+$/g, '') || 'untitled';
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(trimmed) ? `_${trimmed}` : trimmed;
}

/** Orders names as people number them: part2 before part10. */
export function compareNames(first: string, second: string): number {
  return first.localeCompare(second, 'en', { numeric: true });
}
