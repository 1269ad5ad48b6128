import { host } from './host';

const RETRY_MS = 2000;

/** Knows whether the service can be reached. It polls only while it cannot, so an idle service is left idle. */
class ServiceWatch {
  isDown = false;
  /** How many times it has come back. */
  returns = 0;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async check(): Promise<void> {
    if (!(await this.answers())) this.reportDown();
  }

  reportDown(): void {
    if (this.isDown || this.listeners.size === 0) return;
    this.tell(true);
    void this.waitForReturn();
  }

  /** Whatever failed is then tried again. */
  reportBack(): void {
    this.returns++;
    this.tell(false);
  }

  private async waitForReturn(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    while (!(await this.answers()));
    this.reportBack();
  }

  private answers(): Promise<boolean> {
    return fetch(`${host.serviceUrl}health`).then(
      ({ ok }) => ok,
      () => false,
    );
  }

  private tell(isDown: boolean): void {
    this.isDown = isDown;
    for (const listener of this.listeners) listener();
  }
}

export const serviceWatch = new ServiceWatch();
