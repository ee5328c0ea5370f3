#!/usr/bin/env node
import { Program } from "./program.js";

new Program(import.meta.url).run();
