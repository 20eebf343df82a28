#!/usr/bin/env node
// A workspace links its commands before it builds, so the command cannot be in dist itself.
import '../dist/esm/lc-drill.js'
