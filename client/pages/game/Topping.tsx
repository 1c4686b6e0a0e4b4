import type { ReactNode } from 'react';
import type { FlavourId } from './flavours.ts';

/** Each is about 16 wide, and stands on the origin. */
export const TOPPINGS: Record<FlavourId, ReactNode> = {
  chocolate: (
    <g transform="rotate(-18)">
      <rect x={-7} y={-11} width={14} height={12} rx={1.5} fill="#35190f" />
      <path d="M0-11V1M-7-5H7" stroke="#96624a" />
    </g>
  ),
  lemon: (
    <g transform="rotate(-12)">
      <path d="M-10 0A10 10 0 0 1 10 0Z" fill="#fff8c9" stroke="#dfae00" strokeWidth={2} />
      <path d="M0 0V-8M0 0L-6-6M0 0L6-6" stroke="#eec622" />
    </g>
  ),
  cherry: (
    <>
      <path d="M0-8Q1-16 7-18" fill="none" stroke="#47692b" strokeWidth={1.4} />
      <circle cy={-4} r={6} fill="#b3122e" />
      <circle cx={-2} cy={-6} r={1.5} fill="#fff" opacity={0.7} />
    </>
  ),
  pistachio: (
    <g fill="#6b9a37" stroke="#f1e3bd">
      <ellipse cx={-4} cy={-3} rx={5.5} ry={3.4} transform="rotate(25 -4 -3)" />
      <ellipse cx={5} cy={-3} rx={5.5} ry={3.4} transform="rotate(-35 5 -3)" />
    </g>
  ),
  blueberry: (
    <g fill="#353a8c" stroke="#7f86d4" strokeWidth={0.7}>
      <circle cy={-7} r={4} />
      <circle cx={-4} cy={-2} r={4} />
      <circle cx={4} cy={-2} r={4} />
    </g>
  ),
  caramel: (
    <>
      <path d="M-6-7L0-4L6-7V-1L0 2L-6-1Z" fill="#98520f" />
      <path d="M-6-7L0-10L6-7L0-4Z" fill="#c47a26" />
    </>
  ),
};
