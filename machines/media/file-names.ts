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

/** Appends `path` to `folder`, resolving `.` and `..` where the names allow. */
export function joinPath(folder: string, path: string): string {
  const whole = isAbsolute(path) || folder === '' ? path : `${folder}/${path}`;
  const parts: string[] = [];
  for (const part of whole.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return (whole.startsWith('/') ? '/' : '') + parts.join('/');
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
