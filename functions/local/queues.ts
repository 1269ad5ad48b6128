// Storage queues, or their like in memory.

export interface Delivery {
  text: string;
  /** How many times it has been delivered, this one included. */
  count: number;
  /** Keeps it from other workers for this long from now. */
  hideFor(seconds: number): Promise<void>;
  remove(): Promise<void>;
}

export interface Queue {
  send(text: string): Promise<void>;
  receive(leaseSeconds: number): Promise<Delivery | undefined>;
}

export function memoryQueue(): Queue {
  const messages = new Set<{ text: string; count: number; visibleAt: number }>();
  return {
    send: async (text) => void messages.add({ text, count: 0, visibleAt: 0 }),
    async receive(leaseSeconds) {
      const message = [...messages].find(({ visibleAt }) => visibleAt <= Date.now());
      if (!message) return undefined;
      const hideFor = async (seconds: number): Promise<void> => void (message.visibleAt = Date.now() + 1000 * seconds);
      void hideFor(leaseSeconds);
      return { text: message.text, count: ++message.count, hideFor, remove: async () => void messages.delete(message) };
    },
  };
}

/** Messages are in base64, as Azure Functions has them. */
export async function storageQueue(connection: string, name: string): Promise<Queue> {
  const { QueueServiceClient } = await import('@azure/storage-queue');
  const client = QueueServiceClient.fromConnectionString(connection).getQueueClient(name);
  await client.createIfNotExists();
  return {
    send: async (text) => void (await client.sendMessage(Buffer.from(text).toString('base64'))),
    async receive(visibilityTimeout) {
      const [message] = (await client.receiveMessages({ visibilityTimeout })).receivedMessageItems;
      if (!message) return undefined;
      const { messageId, messageText, dequeueCount } = message;
      let { popReceipt } = message;
      return {
        text: Buffer.from(messageText, 'base64').toString(),
        count: dequeueCount,
        async hideFor(seconds) {
          popReceipt =
            (await client.updateMessage(messageId, popReceipt, messageText, seconds)).popReceipt ?? popReceipt;
        },
        remove: async () => void (await client.deleteMessage(messageId, popReceipt)),
      };
    },
  };
}
