// The ceiling: Socket.IO passing each move to the four players of a room, and nothing else.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';

const http = createServer().listen(0, '127.0.0.1', () => {
  console.log(`The relay is at http://127.0.0.1:${(http.address() as AddressInfo).port}`);
});
const io = new Server(http);
io.on('connection', (socket) => {
  const room = String(socket.handshake.auth.room);
  void socket.join(room);
  socket.on('move', (move: number, acknowledge: () => void) => {
    acknowledge();
    io.to(room).emit('moved', move);
  });
});
