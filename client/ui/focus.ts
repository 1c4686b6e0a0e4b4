/** As a ref: moves the focus to a heading when it appears, for keyboards and screen readers. */
export function focusOnce(heading: HTMLElement | null): void {
  heading?.focus();
}
