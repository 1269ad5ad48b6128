// Points the add-in at a deployed service, and gets its tokens. The address comes from the site, never from a workbook.

import { createNestablePublicClientApplication, type IPublicClientApplication } from '@azure/msal-browser';
import { FormulaError, host } from '../formulas/host';
import { serviceWatch } from '../formulas/service-watch';
import { Store } from '../formulas/store';

/** As `npm run package` writes it in config.js. */
interface Deployment {
  serviceUrl: string;
  tenant: string;
  client: string;
}

/** A window may open only on a click, so a formula that needs one leaves it to the pane. */
export const signInNeeded = new Store<{ reason: string; start: () => void } | undefined>(undefined);

async function open({ tenant, client }: Deployment): Promise<IPublicClientApplication> {
  return createNestablePublicClientApplication({
    auth: {
      clientId: client,
      authority: `https://login.microsoftonline.com/${tenant}`,
      redirectUri: new URL('signed-in.html', location.href).href,
    },
    cache: { cacheLocation: 'localStorage' },
  });
}

/** Inside Excel, sign-in must wait until Office is `ready`. */
export function connect(ready?: Promise<unknown>): void {
  const deployment = (globalThis as { slabsheetDeployment?: Deployment }).slabsheetDeployment;
  if (!deployment) return;
  const scopes = [`api://${deployment.client}/access_as_user`];
  const application = Promise.resolve(ready).then(() => open(deployment));

  async function signIn(): Promise<void> {
    const own = await application;
    own.setActiveAccount((await own.acquireTokenPopup({ scopes })).account);
    signInNeeded.set(undefined);
    serviceWatch.reportBack();
  }
  function ask(reason: string): void {
    signInNeeded.set({ reason, start: () => void signIn().catch((error: Error) => ask(error.message)) });
  }

  host.serviceUrl = deployment.serviceUrl;
  host.token = async () => {
    try {
      const { accessToken } = await (await application).acquireTokenSilent({ scopes });
      if (signInNeeded.get()) signInNeeded.set(undefined);
      return accessToken;
    } catch {
      if (!signInNeeded.get()) ask('Sign in with your work account, and all will recalculate.');
      throw new FormulaError('Sign in from the SlabSheet task pane.', true);
    }
  };
}
