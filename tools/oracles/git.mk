.PHONY: oracle-git
test-oracles: oracle-git

oracle-git:
	go test ./internal/project -count=1 -run=AgreeWithGit -pattern-sets=10000
