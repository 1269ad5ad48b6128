name: slabsheet
services:
  service:
    project: .
    dist: deploy/service
    language: js
    host: function
  site:
    project: .
    dist: deploy/site
    language: js
    host: staticwebapp
# The site holds its own address and the service's, so it can be packaged only once both exist.
workflows:
  up:
    steps:
      - azd: provision
      - azd: deploy --all
hooks:
  predeploy:
    posix:
      shell: sh
      run: npm run package
    windows:
      shell: pwsh
      run: npm run package
