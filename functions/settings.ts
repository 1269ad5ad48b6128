// Every application setting that the service reads. A test holds infra/ to this list.

export const SETTING_NAMES = {
  tenant: 'SLABSHEET_TENANT_ID',
  audience: 'SLABSHEET_CLIENT_ID',
  authority: 'SLABSHEET_AUTHORITY',
  isOpen: 'SLABSHEET_OPEN',
  blobService: 'AzureWebJobsStorage__blobServiceUri',
  identity: 'AzureWebJobsStorage__clientId',
} as const;

/** In place of the last two, for Azurite. Azure's storage has its keys turned off. */
export const CONNECTION_SETTING = 'AzureWebJobsStorage';

export interface SignIn {
  tenant: string;
  audience: string;
  authority: string;
}

export interface Settings {
  /** There is none only if that was asked for outright. */
  signIn?: SignIn;
  storage?: { connection: string } | { url: string; identity?: string };
}

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const read = (key: keyof typeof SETTING_NAMES): string | undefined =>
    environment[SETTING_NAMES[key]]?.trim() || undefined;
  const [tenant, audience, url, connection] = [
    read('tenant')?.toLowerCase(),
    read('audience')?.toLowerCase(),
    read('blobService'),
    environment[CONNECTION_SETTING],
  ];
  const isOpen = read('isOpen')?.toLowerCase() === 'true';
  if (isOpen ? (tenant ?? audience) : !tenant || !audience) {
    throw new Error(
      `SlabSheet will not start. Set both ${SETTING_NAMES.tenant} and ${SETTING_NAMES.audience} for sign-in; or neither, with ${SETTING_NAMES.isOpen}=true, to let anyone in.`,
    );
  }
  const authority = (read('authority') ?? 'https://login.microsoftonline.com').replace(/\/$/, '');
  return {
    signIn: tenant && audience ? { tenant, audience, authority } : undefined,
    storage: url ? { url, identity: read('identity') } : connection ? { connection } : undefined,
  };
}
