// Text that survives a reload, wherever the browser allows that.

type Kind = 'localStorage' | 'sessionStorage';

export function recall(kind: Kind, key: string): string {
  try {
    return self[kind].getItem(`sscn-${key}`) ?? '';
  } catch {
    return '';
  }
}

/** Says whether it could. */
export function remember(kind: Kind, key: string, text: string): boolean {
  try {
    if (text) self[kind].setItem(`sscn-${key}`, text);
    else self[kind].removeItem(`sscn-${key}`);
    return true;
  } catch {
    return false;
  }
}
