// The functions and their logs.

param suffix string
param location string
param tags object
param clientId string
param siteUrl string
param blobUrl string
param queueUrl string
param identityId string
param identityClientId string

resource workspace 'Microsoft.OperationalInsights/workspaces@2023-09-01' = {
  name: 'slabsheet-logs-${suffix}'
  location: location
  tags: tags
  properties: { sku: { name: 'PerGB2018' }, retentionInDays: 30 }
}

resource insights 'Microsoft.Insights/components@2020-02-02' = {
  name: 'slabsheet-insights-${suffix}'
  location: location
  tags: tags
  kind: 'web'
  properties: { Application_Type: 'web', WorkspaceResourceId: workspace.id }
}

resource plan 'Microsoft.Web/serverfarms@2024-04-01' = {
  name: 'slabsheet-plan-${suffix}'
  location: location
  tags: tags
  kind: 'functionapp'
  sku: { name: 'FC1', tier: 'FlexConsumption' }
  properties: { reserved: true }
}

resource app 'Microsoft.Web/sites@2024-04-01' = {
  name: 'slabsheet-${suffix}'
  location: location
  tags: union(tags, { 'azd-service-name': 'service' })
  kind: 'functionapp,linux'
  identity: { type: 'UserAssigned', userAssignedIdentities: { '${identityId}': {} } }
  properties: {
    serverFarmId: plan.id
    httpsOnly: true
    functionAppConfig: {
      runtime: { name: 'node', version: '22' }
      deployment: {
        storage: {
          type: 'blobContainer'
          value: '${blobUrl}deployment'
          authentication: { type: 'UserAssignedIdentity', userAssignedIdentityResourceId: identityId }
        }
      }
      // 4 GB has two cores: two solves, and room for the polls of jobs. No instance is kept ready, so idling is free.
      scaleAndConcurrency: {
        instanceMemoryMB: 4096
        maximumInstanceCount: 100
        triggers: { http: { perInstanceConcurrency: 4 } }
      }
    }
    siteConfig: {
      minTlsVersion: '1.2'
      cors: { allowedOrigins: [siteUrl], supportCredentials: false }
      appSettings: [
        { name: 'AzureWebJobsStorage__credential', value: 'managedidentity' }
        { name: 'AzureWebJobsStorage__clientId', value: identityClientId }
        { name: 'AzureWebJobsStorage__blobServiceUri', value: blobUrl }
        { name: 'AzureWebJobsStorage__queueServiceUri', value: queueUrl }
        { name: 'APPLICATIONINSIGHTS_CONNECTION_STRING', value: insights.properties.ConnectionString }
        { name: 'SLABSHEET_TENANT_ID', value: tenant().tenantId }
        { name: 'SLABSHEET_CLIENT_ID', value: clientId }
        { name: 'SLABSHEET_AUTHORITY', value: environment().authentication.loginEndpoint }
        { name: 'SLABSHEET_OPEN', value: 'false' }
      ]
    }
  }
}

output url string = 'https://${app.properties.defaultHostName}'
