import { host } from './host';
import { Store } from './store';

const RETRY_MS = 2000;

/** Knows whether the service can be reached. It polls only while it cannot, so an idle service is left idle. */
class ServiceWatch {
  /** `returns` is how many times it has come back. */
  private readonly state = new Store({ isDown: false, returns: 0 });
  readonly subscribe = this.state.subscribe;

  get isDown(): boolean {
    return this.state.get().isDown;
  }

  get returns(): number {
    return this.state.get().returns;
  }

  async check(): Promise<void> {
    if (!(await this.answers())) this.reportDown();
  }

  reportDown(): void {
    if (this.isDown || !this.state.isWatched) return;
    this.state.set({ isDown: true, returns: this.returns });
    void this.waitForReturn();
  }

  /** Whatever failed is then tried again. */
  reportBack(): void {
    this.state.set({ isDown: false, returns: this.returns + 1 });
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
}

export const serviceWatch = new ServiceWatch();
