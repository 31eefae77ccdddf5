// Node.js loads this before a program on Windows, which has no /dev/stdin. Programs for Linux judges read that path.
const fs = require('fs');

const isInput = path => path === '/dev/stdin';
const { createReadStream, openSync, readFile, readFileSync } = fs;
const readFileLater = fs.promises.readFile;

fs.readFileSync = (path, ...rest) => readFileSync(isInput(path) ? 0 : path, ...rest);
fs.readFile = (path, ...rest) => readFile(isInput(path) ? 0 : path, ...rest);
fs.openSync = (path, ...rest) => (isInput(path) ? 0 : openSync(path, ...rest));
fs.promises.readFile = async (path, ...rest) => (isInput(path) ? readFileSync(0, ...rest) : readFileLater(path, ...rest));
fs.createReadStream = (path, options) => {
    const settings = typeof options === 'string' ? { encoding: options } : options;
    return createReadStream(path, isInput(path) ? { ...settings, fd: 0 } : options);
};

// This also changes what a module gets from "import { readFileSync } from 'fs'".
require('module').syncBuiltinESMExports();
