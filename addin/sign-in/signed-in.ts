// Where the sign-in window lands when Excel does not sign in for us. It hands the answer to the page that opened it.

import { broadcastResponseToMainFrame } from '@azure/msal-browser/redirect-bridge';

broadcastResponseToMainFrame().catch(
  () => (document.body.textContent = 'Sign-in did not finish. Close this window, and try again.'),
);
