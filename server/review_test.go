package server

import (
	"strings"
	"testing"

	"showtable/internal/capture"
)

func TestRejectCanBeUndoneOnce(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	check(t, e.click(u, "Reject"))
	e.awaitDiagnostics(u, 0)
	_, err := e.command("undoReject", target{})
	check(t, err)
	e.awaitDiagnostics(u, 1)
	_, err = e.command("undoReject", target{})
	failsWith(t, err, "nothing has been rejected")

	check(t, e.click(u, "Accept"))
	same(t, e.text(u), salesAccepted)
}

func TestUndoingARejectKeepsANewerResult(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	check(t, e.click(u, "Reject"))
	e.awaitDiagnostics(u, 0)
	e.fail("tests/test sales é.py", capture.Result{Refusal: "from the newer run"})
	e.awaitDiagnostics(u, 1)
	_, err := e.command("undoReject", target{})
	failsWith(t, err, "cannot undo the reject")
	failsWith(t, e.click(u, "Cannot accept"), "from the newer run")
}

func TestAcceptWorkspaceAsksFirst(t *testing.T) {
	for answer, want := range map[string]string{"Cancel": salesTest, "Accept All": salesAccepted} {
		e := connect(t)
		e.answer = answer
		e.fail("a.py", capture.Result{})
		e.fail("b.py", capture.Result{})
		e.initialize(withCapabilities(`{"window": {"showMessage": {}}}`))
		_, err := e.command("acceptWorkspace", target{})
		check(t, err)
		e.awaitMessage("Accept the actual results of 2 tables in 2 files?")
		same(t, e.read("a.py"), want)
		same(t, e.read("b.py"), want)
	}
}

func TestTheQuestionCountsRefusalsApart(t *testing.T) {
	e := connect(t)
	e.fail("a.py", capture.Result{})
	e.fail("b.py", capture.Result{Partial: true})
	asked, err := e.initialize(asVSCode).command("askWorkspace", target{})
	check(t, err)
	same(t, asked.Text, "Accept the actual results of 1 table in 1 file? 1 more cannot be accepted.")
}

func TestBothSidesOfTheDiffViewHaveTheSameWidths(t *testing.T) {
	e := connect(t)
	u := e.openFailing(tallFile(3), "|old ", "|much longer")
	sides, err := e.command("showDiff", e.target(u, "o‸ld"))
	check(t, err)
	same(t, strings.Replace(sides.Expected, "|old        |", "|much longer|", 1), sides.Actual)
}

func TestTheTestOfATableIsFound(t *testing.T) {
	e, u := failing(t, asVSCode, capture.Result{})
	titles, _ := e.lenses(u)
	same(t, titles, "1 cell differs (sales) | Accept | Show diff | Reject | Run test | Accept and run again")
	found, err := e.command("findTest", e.target(u, "8‸00"))
	check(t, err)
	same(t, *found.Test, foundTest{
		URI: u, Position: e.find(u, "‸|week").Start, Language: "python", Root: e.root,
		Name: "test_sales", Function: "test_sales", NodeID: e.path("tests/test sales é.py") + "::test_sales",
	})
}

func TestATestIsFoundBeforeItHasFailed(t *testing.T) {
	e := start(t, asVSCode)
	u := e.open("test_a.py", "shared = table('''\n|id|\n|1 |\n''')\n\n\n"+salesTest)
	found, err := e.command("findTest", e.target(u, "8‸00"))
	check(t, err)
	same(t, found.Test.Function, "test_sales")
	_, err = e.command("findTest", e.target(u, "i‸d"))
	failsWith(t, err, "in no test")

	untitled := e.openAs("untitled:Untitled-1", "python", salesTest)
	_, err = e.command("findTest", e.target(untitled, "8‸00"))
	failsWith(t, err, "on disk")
}

func TestACommandMayNameItsPlaceAsPathAndLine(t *testing.T) {
	e, u := failing(t, nil, capture.Result{})
	e.open("other/test sales é.py", "")
	for at, want := range map[string]string{
		"test sales é.py":         "not PATH:LINE",
		"sales é.py:5":            "not an open file",
		"test sales é.py:5":       "several open files",
		"tests/test sales é.py:1": "no pending diff",
	} {
		_, err := e.command("accept", target{At: at})
		failsWith(t, err, want)
	}
	_, err := e.command("accept", target{At: "../tests/test sales é.py:5"})
	check(t, err)
	same(t, e.text(u), salesAccepted)
}

func TestUndoRestoresTheRejectThatItNames(t *testing.T) {
	e := connect(t)
	u := e.openFailing(largeFile(2), "|true   |", "|false  |")
	diffs := e.awaitDiffs(2)
	for _, diff := range diffs {
		_, err := e.command("reject", target{URI: u, ID: diff.ID})
		check(t, err)
	}
	e.awaitDiffs(0)
	_, err := e.command("undoReject", target{URI: u, ID: diffs[0].ID})
	check(t, err)
	same(t, e.awaitDiffs(1)[0].Tests[0], "test_sales_0")
}
