appId: org.univac-workstation.app
productName: UNIVAC Workstation
directories:
  output: release
  buildResources: assets
files:
  - dist/**
  - '!dist/tool-*'
  - assets/library/**
  - docs/*.md
  - LICENSE
# A worker thread cannot start from inside the archive.
asarUnpack:
  - dist/worker.mjs
  - dist/picture-worker.mjs
npmRebuild: false
icon: assets/icon.png
electronFuses:
  runAsNode: false
  # It needs a signed application, and there are no cookies.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Without a signature made after the fuses, Apple silicon refuses to start the program.
  resetAdHocDarwinSignature: true
# An AppImage takes only one extension to an entry. `.job` is left to Windows' Task Scheduler.
fileAssociations:
  - { ext: h16, name: Card deck, mimeType: application/x-univac-h16 }
  - { ext: h80, name: Card deck, mimeType: application/x-univac-h80 }
  - { ext: r90, name: Card deck, mimeType: application/x-univac-r90 }
  - { ext: dck, name: Card deck, mimeType: application/x-univac-dck }
  - { ext: ccl, name: Card stack list, mimeType: application/x-univac-ccl }
  - { ext: tap, name: Tape image, mimeType: application/x-univac-tap }
  - { ext: aws, name: Tape image, mimeType: application/x-univac-aws }
  - { ext: ptp, name: Paper tape, mimeType: application/x-univac-ptp }
  - { ext: snapshot, name: Machine snapshot, mimeType: application/x-univac-snapshot }
linux:
  target: [AppImage, deb]
  category: Emulator
  maintainer: The UNIVAC Workstation developers
mac:
  target: dmg
  category: public.app-category.education
win:
  target: nsis
nsis:
  # File associations are registered only by an installation for all users.
  perMachine: true
