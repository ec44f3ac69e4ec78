/** Gives an equation or a table a tab stop while it overflows, so that a keyboard can scroll it. */
export function enableScrollableBoxes(): void {
  const boxes = document.querySelectorAll<HTMLElement>('main .katex-display, main table');
  const update = (targets: Element[]): void => {
    const overflowing = targets.map((box) => box.scrollWidth > box.clientWidth);
    targets.forEach((box, i) => {
      if (overflowing[i]) box.setAttribute('tabindex', '0');
      else box.removeAttribute('tabindex');
    });
  };
  const observer = new ResizeObserver((entries) => update(entries.map(({ target }) => target)));
  for (const box of boxes) observer.observe(box);
  document.fonts.addEventListener('loadingdone', () => update([...boxes]));
}
