import { Socket } from 'node:net';

/** The connections to one server. pg can only say goodbye, which a server that hangs never answers. */
export class Sockets {
  private readonly open = new Set<Socket>();

  /** For pg's `stream` option. */
  readonly create = (): Socket => {
    const socket = new Socket();
    this.open.add(socket);
    return socket.once('close', () => this.open.delete(socket));
  };

  /** Whatever waits on one fails, as if the server had closed it. */
  cut(): void {
    for (const socket of this.open) socket.destroy();
  }
}
