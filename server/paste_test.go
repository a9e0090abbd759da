package server

import (
	"testing"
)

func TestAPasteSaysWhatTheEngineLeftOut(t *testing.T) {
	e := start(t, nil)
	u := e.open("cut.py", "t = table(\"\")\n")
	params := e.params(u, `"‸"`)
	params["text"] = "+--------------------+\n|                note|\n+--------------------+\n|a rather long not...|\n+--------------------+\n"
	ask[*outcome](e, "showtable/paste", params)
	e.awaitMessage("cut")
}
