#!/usr/bin/env node
import v8 from 'node:v8';
import { run } from './program';

// A plan keeps every file's tree, and V8 would let garbage grow to several times that before it collects.
v8.setFlagsFromString('--heap-growing-percent=30');

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) process.stderr.write(`phantom: cannot write the output: ${error.message}\n`);
    process.exit(1);
  });
}

void run(process.argv);
