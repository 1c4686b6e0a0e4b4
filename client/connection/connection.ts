import { io, type Socket } from 'socket.io-client';
import { language } from '#shared/language/language.ts';
import { t } from '#shared/language/message.ts';
import { isPassing, type Problem, type Refusal } from '#shared/refusal.ts';
import type { AnswerMessage } from '#shared/wire/session.ts';
import type { Acknowledgement, ClientEvents, ServerEvents, View } from '#shared/wire/view.ts';
import { refusalOf } from './api.ts';

/** Where the last answer stands. `pending` ones are sent again until the server has decided. */
export interface Delivery {
  promptId: string;
  state: 'sending' | 'pending' | 'refused' | 'saved';
  reason?: string;
}

export interface ConnectionState {
  view?: View;
  /** When the view arrived, by this device's clock. */
  viewAt: number;
  connection: 'connecting' | 'online' | 'offline';
  /** Why the server turns the connection away for now. */
  obstacle?: string;
  /** Why it never will connect again. */
  closed?: Refusal;
  delivery?: Delivery;
}

/** WebSockets first: long-polling needs sticky routing where there are several servers. */
const TRANSPORTS = ['websocket', 'polling'] as const;
const ACKNOWLEDGEMENT_MS = 8000;
const CONNECT_MS = 8000;
const RETRY_MS = 2500;
const LONG_SLEEP_MS = 5000;

/** One tab's connection to the server. It never stops trying while its token is good. */
export class Connection {
  state: ConnectionState = { connection: 'connecting', viewAt: 0 };
  private readonly socket: Socket<ServerEvents, ClientEvents>;
  private onChange?: () => void;
  private unsaved?: AnswerMessage;
  private hiddenAt = 0;

  constructor(token: string) {
    this.socket = io({
      auth: { token, language: language().locale },
      autoConnect: false,
      forceNew: true,
      transports: [...TRANSPORTS],
      tryAllTransports: true,
      reconnectionDelayMax: 3000,
      timeout: CONNECT_MS,
    });
    const manager = this.socket.io;
    // `tryAllTransports` moves on after an error, but not when a proxy just leaves us waiting.
    manager.on('error', ({ message }) => {
      if (message === 'timeout') manager.opts.transports?.reverse();
    });
    // An outage leaves us waiting too, so polling stays first only where nothing else has worked.
    manager.on('close', () => {
      if (this.state.connection !== 'online' || manager.engine.transport.name === 'websocket')
        manager.opts.transports = [...TRANSPORTS];
    });
    this.socket.on('view', (view) => {
      const wasOnline = this.state.connection === 'online';
      this.update({ view, viewAt: Date.now(), connection: 'online', obstacle: undefined });
      if (!wasOnline) this.deliver();
    });
    this.socket.on('closed', ({ error }) => {
      this.update({ closed: refusalOf(error) });
    });
    this.socket.on('disconnect', (reason) => {
      this.update({ connection: 'offline' });
      if (reason === 'io server disconnect') this.reconnectSoon();
    });
    this.socket.on('connect_error', ({ data }: Error & { data?: { error: Problem } }) => {
      const refusal = data && refusalOf(data.error);
      this.update({
        connection: 'offline',
        obstacle: refusal?.message,
        closed: refusal && !isPassing(refusal.code) ? refusal : undefined,
      });
      if (!this.socket.active) this.reconnectSoon();
    });
  }

  /** It is open while something is subscribed. */
  readonly subscribe = (onChange: () => void): (() => void) => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    this.onChange = onChange;
    addEventListener('online', this.reconnect, options);
    addEventListener('offline', this.reconnect, options);
    document.addEventListener('visibilitychange', this.wake, options);
    this.socket.connect();
    return () => {
      this.onChange = undefined;
      listening.abort();
      this.socket.disconnect();
    };
  };

  readonly send = (message: AnswerMessage): void => {
    this.unsaved = message;
    this.deliver();
  };

  private deliver(): void {
    const message = this.unsaved;
    if (!message || !this.onChange) return;
    const report = (state: Delivery['state'], reason?: string): void => {
      this.update({ delivery: { promptId: message.promptId, state, reason } });
    };
    if (this.state.connection !== 'online') {
      report('pending', t('You are offline. It will be sent when the connection is back.'));
      return;
    }
    report('sending');
    this.socket
      .timeout(ACKNOWLEDGEMENT_MS)
      .emit('answer', message, (silence: Error | null, reply: Acknowledgement) => {
        if (this.unsaved !== message) return;
        if (silence) {
          report('pending', t('The server has not confirmed it. It will be sent again.'));
          if (this.socket.connected) this.reconnect();
        } else if (!reply.ok && isPassing(reply.error.code)) {
          report('pending', refusalOf(reply.error).message);
          setTimeout(() => {
            if (this.state.delivery?.state === 'pending') this.deliver();
          }, RETRY_MS);
        } else {
          this.unsaved = undefined;
          report(
            reply.ok ? 'saved' : 'refused',
            reply.ok ? undefined : refusalOf(reply.error).message,
          );
        }
      });
  }

  /** After a sleep or a change of network, a dead socket still looks connected. */
  private readonly reconnect = (): void => {
    if (this.onChange && !this.state.closed) this.socket.disconnect().connect();
  };

  private reconnectSoon(): void {
    setTimeout(() => {
      if (!this.socket.active) this.reconnect();
    }, RETRY_MS);
  }

  private readonly wake = (): void => {
    if (document.hidden) this.hiddenAt = Date.now();
    else if (Date.now() - this.hiddenAt > LONG_SLEEP_MS) this.reconnect();
  };

  private update(change: Partial<ConnectionState>): void {
    this.state = { ...this.state, ...change };
    this.onChange?.();
  }
}
