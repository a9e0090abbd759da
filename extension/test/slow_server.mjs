#!/usr/bin/env node
// The language server, with everything that it says held back a while.
import { spawn } from "node:child_process";

const delayMs = 150;

const server = spawn(process.env.SHOWTABLE_BINARY, process.argv.slice(2), {
  stdio: ["inherit", "pipe", "inherit"],
});
server.stdout.on("data", (chunk) => setTimeout(() => process.stdout.write(chunk), delayMs));
