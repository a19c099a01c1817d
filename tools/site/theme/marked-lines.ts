// Marks the lines of a source file that the address names, as in #L10 or #L10-L20.
export function markLines(): void {
  const [, first, last = first] = /^#L(\d+)(?:-L(\d+))?$/.exec(location.hash) ?? [];
  document.querySelectorAll(".source .line").forEach((line, index) => {
    line.classList.toggle("marked", index + 1 >= Number(first) && index + 1 <= Number(last));
  });
}
