/** Something by field name, such as the errors, with a version that tells when it has changed. */
export class FieldRecord<T> extends Map<string, T> {
  version = 0;

  /** Sets an entry, or removes it for `undefined`. Returns whether that changed anything. */
  put(name: string, value: T | undefined): boolean {
    if (this.get(name) === value) return false;
    if (value === undefined) this.delete(name);
    else this.set(name, value);
    this.version++;
    return true;
  }
}
