targetScope = 'subscription'

@minLength(1)
@maxLength(40)
param environmentName string

@description('A region that has Flex Consumption. Models and results stay in it.')
param location string

@description('A region that has Static Web Apps. The site holds no data.')
param siteLocation string

@description('The application (client) id of the Entra registration.')
@minLength(36)
@maxLength(36)
param clientId string

var suffix = uniqueString(subscription().id, environmentName, location)
var tags = { 'azd-env-name': environmentName }

resource group 'Microsoft.Resources/resourceGroups@2024-03-01' = {
  name: 'slabsheet-${environmentName}'
  location: location
  tags: tags
}

module site 'site.bicep' = {
  name: 'site'
  scope: group
  params: { suffix: suffix, location: siteLocation, tags: tags }
}

module storage 'storage.bicep' = {
  name: 'storage'
  scope: group
  params: { suffix: suffix, location: location, tags: tags }
}

module service 'service.bicep' = {
  name: 'service'
  scope: group
  params: {
    suffix: suffix
    location: location
    tags: tags
    clientId: clientId
    siteUrl: site.outputs.url
    blobUrl: storage.outputs.blobUrl
    queueUrl: storage.outputs.queueUrl
    identityId: storage.outputs.identityId
    identityClientId: storage.outputs.identityClientId
  }
}

output SLABSHEET_SITE_URL string = site.outputs.url
output SLABSHEET_SERVICE_URL string = service.outputs.url
output SLABSHEET_TENANT_ID string = tenant().tenantId
output SLABSHEET_CLIENT_ID string = clientId
