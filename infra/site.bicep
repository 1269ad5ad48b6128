// The add-in's files.

param suffix string
param location string
param tags object

resource site 'Microsoft.Web/staticSites@2024-04-01' = {
  name: 'slabsheet-site-${suffix}'
  location: location
  tags: union(tags, { 'azd-service-name': 'site' })
  sku: { name: 'Free', tier: 'Free' }
  properties: { provider: 'Custom' }
}

output url string = 'https://${site.properties.defaultHostname}'
