appId: org.univac-workstation.app
productName: UNIVAC Workstation
directories:
  output: release
  buildResources: assets
files:
  - dist/**
  - assets/library/**
  - LICENSE
# A worker thread cannot start from inside the archive.
asarUnpack:
  - dist/worker.mjs
npmRebuild: false
icon: assets/icon.png
fileAssociations:
  - { ext: h16, name: Card deck }
  - { ext: h80, name: Card deck }
  - { ext: ccl, name: Card stack list }
  - { ext: job, name: Operator job }
linux:
  target: AppImage
  category: Emulator
mac:
  target: dmg
  category: public.app-category.education
win:
  target: nsis
