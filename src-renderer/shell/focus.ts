/**
 * Gives a view the focus, so that Tab need not cross the rail again; and gives it back whenever the
 * control that had it goes or is disabled. It returns its own undoing.
 */
export function holdFocus(view: HTMLElement): () => void {
  let last: Element = view;
  const note = ({ target }: FocusEvent): void => void (last = target as Element);
  const observer = new MutationObserver(() => {
    const gone = !last.isConnected || last.matches(':disabled');
    const { activeElement, body } = document;
    if (gone && (activeElement === body || activeElement === last)) {
      view.focus({ preventScroll: true });
    }
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
  document.addEventListener('focusin', note);
  view.focus();
  return () => {
    observer.disconnect();
    document.removeEventListener('focusin', note);
  };
}
