/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>State Graph</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A continuous-time Markov chain.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.StateGraph#getInitial <em>Initial</em>}</li>
 *   <li>{@link dev.holdfast.model.StateGraph#getStates <em>States</em>}</li>
 *   <li>{@link dev.holdfast.model.StateGraph#getTransitions <em>Transitions</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getStateGraph()
 * @model
 * @generated
 */
public interface StateGraph extends Diagram {
	/**
	 * Returns the value of the '<em><b>Initial</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Initial</em>' reference.
	 * @see #setInitial(State)
	 * @see dev.holdfast.model.HoldfastPackage#getStateGraph_Initial()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	State getInitial();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.StateGraph#getInitial <em>Initial</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Initial</em>' reference.
	 * @see #getInitial()
	 * @generated
	 */
	void setInitial(State value);

	/**
	 * Returns the value of the '<em><b>States</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.State}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>States</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getStateGraph_States()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='state'"
	 * @generated
	 */
	EList<State> getStates();

	/**
	 * Returns the value of the '<em><b>Transitions</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Transition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Transitions</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getStateGraph_Transitions()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='transition'"
	 * @generated
	 */
	EList<Transition> getTransitions();

} // StateGraph
