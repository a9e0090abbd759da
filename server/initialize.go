package server

import (
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// A client is what the editor said of itself.
type client struct {
	// Extension is set by our VS Code extension, which paints tables and binds commands itself.
	Extension   bool `json:"extension"`
	AlignOnSave bool `json:"alignOnSave"`
	// Reviews is set by a client that draws the inline diff itself, and saves after an accept.
	Reviews bool `json:"reviews"`
	// RunsTests is set by a client that has commands of its own to run a test.
	RunsTests bool `json:"runsTests"`

	markdown, snippets, versionedEdits, showsDocuments          bool
	appliesEdits, actionLiterals, preparesRename, asksQuestions bool
	symbolTrees, symbolLabels, structSymbols                    bool
	refreshes                                                   []string // the refresh requests that it takes

	awaitsHints atomic.Bool // it was told to refresh its hints, and has not asked yet
	start       sync.Once
}

func (s *server) initialize(params *protocol.InitializeParams) (any, error) {
	c := &client{AlignOnSave: true}
	// Lua cannot tell an empty object from an empty array.
	if options := params.InitializationOptions; options.Kind() == '{' {
		if err := protocol.Unmarshal(options, c); err != nil {
			return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "invalid initializationOptions: %v", err)
		}
	}
	c.read(&params.Capabilities)
	// Helix takes window/showDocument, but does not say so.
	if params.ClientInfo.Name == "helix" {
		c.showsDocuments = true
	}
	s.client = c

	folders, _ := params.WorkspaceFolders.Get()
	if root := params.RootURI; len(folders) == 0 && root != nil { //nolint:staticcheck // Older clients send only this.
		folders = []protocol.WorkspaceFolder{{URI: *root}}
	}
	s.workspace.changeFolders(folders, nil)
	if params.ProcessID != nil && *params.ProcessID > 0 {
		watchProcess(s.ctx, int(*params.ProcessID), s.stop)
	}
	return &protocol.InitializeResult{
		Capabilities: capabilities(c),
		ServerInfo:   protocol.ServerInfo{Name: "showtable", Version: protocol.NewOptional(s.version)},
	}, nil
}

func (s *server) initialized() {
	s.client.start.Do(func() {
		go s.each(s.workspace.changed, newPublisher(s).publish)
		go s.watch()
	})
}

func (c *client) read(offer *protocol.ClientCapabilities) {
	isSet := func(flag *bool) bool { return flag != nil && *flag }
	if text := offer.TextDocument; text != nil {
		c.markdown = text.Hover != nil && slices.Contains(text.Hover.ContentFormat, protocol.MarkupKindMarkdown)
		c.snippets = text.Completion != nil && text.Completion.CompletionItem != nil &&
			isSet(text.Completion.CompletionItem.SnippetSupport)
		c.actionLiterals = text.CodeAction != nil && text.CodeAction.CodeActionLiteralSupport.CodeActionKind.ValueSet != nil
		c.preparesRename = text.Rename != nil && isSet(text.Rename.PrepareSupport)
		if symbols := text.DocumentSymbol; symbols != nil {
			c.symbolTrees = isSet(symbols.HierarchicalDocumentSymbolSupport)
			c.symbolLabels = isSet(symbols.LabelSupport)
			c.structSymbols = symbols.SymbolKind != nil && symbols.SymbolKind.ValueSet != nil
		}
	}
	if window := offer.Window; window != nil {
		c.showsDocuments = window.ShowDocument != nil && window.ShowDocument.Support
		c.asksQuestions = window.ShowMessage != nil
	}
	if workspace := offer.Workspace; workspace != nil {
		c.appliesEdits = isSet(workspace.ApplyEdit)
		c.versionedEdits = workspace.WorkspaceEdit != nil && isSet(workspace.WorkspaceEdit.DocumentChanges)
		if workspace.CodeLens != nil && isSet(workspace.CodeLens.RefreshSupport) {
			c.refreshes = append(c.refreshes, "workspace/codeLens/refresh")
		}
		if workspace.InlayHint != nil && isSet(workspace.InlayHint.RefreshSupport) {
			c.refreshes = append(c.refreshes, refreshHints)
		}
	}
}

func capabilities(c *client) protocol.ServerCapabilities {
	const yes = protocol.Boolean(true)
	offer := protocol.ServerCapabilities{
		PositionEncoding: protocol.PositionEncodingKindUTF16,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose:         new(true),
			Change:            new(protocol.TextDocumentSyncKindIncremental),
			WillSaveWaitUntil: new(true),
			Save:              yes,
		},
		HoverProvider:          yes,
		CompletionProvider:     &protocol.CompletionOptions{TriggerCharacters: []string{"[", "|", "<", ",", ":"}},
		CodeActionProvider:     yes,
		CodeLensProvider:       &protocol.CodeLensOptions{},
		InlayHintProvider:      protocol.Boolean(!c.Reviews),
		RenameProvider:         yes,
		FoldingRangeProvider:   yes,
		DocumentSymbolProvider: yes,
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
	}
	if c.actionLiterals {
		offer.CodeActionProvider = &protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{quickFix, rewrite, fixAll}}
	}
	if c.preparesRename {
		offer.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if c.symbolLabels {
		offer.DocumentSymbolProvider = &protocol.DocumentSymbolOptions{Label: new("showtable")}
	}
	// VS Code runs one formatter and one token provider for a language, and it must not be ours.
	if !c.Extension {
		offer.DocumentFormattingProvider = yes
		offer.DocumentRangeFormattingProvider = yes
		offer.DocumentHighlightProvider = yes
		offer.SemanticTokensProvider = &protocol.SemanticTokensOptions{
			Legend: protocol.SemanticTokensLegend{TokenTypes: tokenTypes, TokenModifiers: []string{}},
			Full:   yes,
		}
		offer.ExecuteCommandProvider.Commands = slices.Sorted(maps.Keys(commands))
	}
	return offer
}
