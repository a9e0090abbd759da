# Seeded, generated inputs, judged by the real thing. Each file here adds its target to `test-oracles`.

.PHONY: test-oracles
test-oracles:
