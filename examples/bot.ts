// A bot to which only length matters. It takes a seat and plays to the end:
//   npx tsx examples/bot.ts http://127.0.0.1:3000 CODE
import Fraction from 'fraction.js';
import { io } from 'socket.io-client';

type Query =
  { kind: 'evaluate'; from: string; to: string } | { kind: 'cut'; from: string; value: string };

interface View {
  status: 'lobby' | 'playing' | 'done';
  prompt: { id: string; queries: Query[] } | null;
}

interface Failure {
  error?: { message: string };
}

function answer(query: Query): string {
  const from = new Fraction(query.from);
  return (
    query.kind === 'cut' ? from.add(query.value) : new Fraction(query.to).sub(from)
  ).toFraction();
}

const [address, code] = process.argv.slice(2);
const response = await fetch(`${address}/api/sessions/${code}/seats`, {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ name: 'Ruler bot' }),
});
const { token, error } = (await response.json()) as Failure & { token: string };
if (error) throw new Error(error.message);

const socket = io(address, { auth: { token }, transports: ['websocket'] });
// A view comes on every connect and every change. Answering a prompt twice alike does no harm.
socket.on('view', ({ status, prompt }: View) => {
  if (prompt) {
    socket.emit(
      'answer',
      { promptId: prompt.id, answers: prompt.queries.map(answer) },
      (reply: Failure) => {
        if (reply.error) console.error(reply.error.message);
      },
    );
  }
  if (status === 'done') {
    console.log(`Done. The token for the record is ${token}`);
    socket.disconnect();
  }
});
