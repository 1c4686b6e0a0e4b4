import type { ReactNode } from 'react';

export function Swatch({ look, children }: { look: string; children?: ReactNode }): ReactNode {
  return (
    <span className={`swatch ${look}`} aria-hidden="true">
      {children}
    </span>
  );
}

export const seatLook = (seat: number): string => `seat seat-${seat}`;

/** A person, with the colour and the pattern that are theirs on every screen. */
export function Who({ seat, children }: { seat: number; children: ReactNode }): ReactNode {
  return (
    <span className="who">
      <Swatch look={seatLook(seat)} />
      <span>{children}</span>
    </span>
  );
}
