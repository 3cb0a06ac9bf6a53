using Microsoft.AspNetCore.Components;

namespace ThermoTyped.Web;

/// <summary>A part of the page that follows every key that is pressed.</summary>
public abstract class QuestionSection : ComponentBase, IDisposable
{
    [Inject]
    internal Conversation Conversation { get; set; } = null!;

    internal Question Question => Conversation.Question;

    public void Dispose()
    {
        Conversation.Changed -= StateHasChanged;
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Conversation.Changed += StateHasChanged;
}
