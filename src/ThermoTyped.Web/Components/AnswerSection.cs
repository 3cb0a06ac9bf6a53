using Microsoft.AspNetCore.Components;

namespace ThermoTyped.Web;

/// <summary>A part of the answer. It is worked out again only when something that it depends on has changed.</summary>
public abstract class AnswerSection : ComponentBase, IDisposable
{
    private (string Question, OwnTable? Table)? _answered;

    [Inject]
    internal Conversation Conversation { get; set; } = null!;

    internal Inputs Inputs => Conversation.Settled;

    /// <summary>The keys that it reads, besides those of the compound.</summary>
    internal abstract string[] DependsOn { get; }

    /// <summary>Whether it has anything to say of what is asked now. It is taken off the page if not.</summary>
    internal virtual bool Applies => Inputs.Compound is not null;

    public void Dispose()
    {
        Conversation.Asked -= Refresh;
        GC.SuppressFinalize(this);
    }

    /// <summary>Works the section's answer out. It is called only when the section applies.</summary>
    internal abstract void WorkOut();

    protected override bool ShouldRender() => Applies;

    protected override void OnInitialized()
    {
        Conversation.Asked += Refresh;
        Refresh();
    }

    private void Refresh()
    {
        if (!Applies)
        {
            return;
        }

        var asked = (Inputs.Question.Only([.. Keys.OfCompound, .. DependsOn]).Address, Inputs.Table);
        if (asked != _answered)
        {
            _answered = asked;
            WorkOut();
        }

        StateHasChanged();
    }
}
