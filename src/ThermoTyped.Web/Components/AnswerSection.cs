using Microsoft.AspNetCore.Components;

namespace ThermoTyped.Web;

/// <summary>A part of the answer. It is worked out again only when something that it depends on has changed.</summary>
public abstract class AnswerSection : ComponentBase, IDisposable
{
    private string? _answered;

    [Inject]
    internal Conversation Conversation { get; set; } = null!;

    internal Inputs Inputs => Conversation.Settled;

    /// <summary>The keys that it reads, besides those of the compound.</summary>
    internal abstract string[] DependsOn { get; }

    public void Dispose()
    {
        Conversation.Asked -= Refresh;
        GC.SuppressFinalize(this);
    }

    /// <summary>Works the section's answer out. It is called only when there is a compound.</summary>
    internal abstract void WorkOut();

    protected override void OnInitialized()
    {
        Conversation.Asked += Refresh;
        Refresh();
    }

    private void Refresh()
    {
        if (Inputs.Compound is null)
        {
            return;
        }

        var asked = Inputs.Question.Only([.. Keys.OfCompound, .. DependsOn]).Address;
        if (asked != _answered)
        {
            _answered = asked;
            WorkOut();
        }

        StateHasChanged();
    }
}
