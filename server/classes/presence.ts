/** Servers tell each other this often whom they have connected. */
export const HEARTBEAT_MS = 2000;

/** Who of a class is connected, here or on another server. It is not stored: a restart forgives all. */
export class Presence {
  private readonly sockets = new Map<number, number>();
  private readonly seenHere = new Map<number, number>();
  private readonly seenElsewhere = new Map<number, number>();
  private readonly since = Date.now();

  constructor(private readonly graceMs: number) {}

  get connected(): number[] {
    return [...this.sockets.keys()];
  }

  /** Sockets are counted, so that an old one's late disconnect does not undo a reconnect. */
  connect(member: number): () => void {
    this.sockets.set(member, (this.sockets.get(member) ?? 0) + 1);
    return () => {
      const left = (this.sockets.get(member) ?? 1) - 1;
      if (left > 0) this.sockets.set(member, left);
      else this.sockets.delete(member);
      this.seenHere.set(member, Date.now());
    };
  }

  heard(members: number[]): void {
    for (const member of members) this.seenElsewhere.set(member, Date.now());
  }

  isOnline(member: number): boolean {
    return (
      this.sockets.has(member) ||
      Date.now() - (this.seenElsewhere.get(member) ?? 0) < 3 * HEARTBEAT_MS
    );
  }

  /** Offline for longer than a locked phone would explain. */
  isAway(member: number, joinedAt: number): boolean {
    const lastSeen = Math.max(
      this.since,
      joinedAt,
      this.seenHere.get(member) ?? 0,
      this.seenElsewhere.get(member) ?? 0,
    );
    return !this.isOnline(member) && Date.now() - lastSeen > this.graceMs;
  }
}
